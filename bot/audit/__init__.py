"""A plant's bearing list in; a summary and a workbook out.

    from bot.audit.limits import MAX_FILE_BYTES, Refusal, check_size
    from bot.audit.plant import audit_file
    from bot.audit.template import TEMPLATE_NAME, template

    audit = audit_file(data, "bearings.xlsx", "all see 2% caustic", progress=lambda done, total: ...)

`audit_file`, `audit.workbook()` and `template()` block and share no state, so a worker thread may call them.

- `Refusal` is raised, before any row is checked, for a file that cannot be audited. Its str is for the user.
  `check_size(byte_count)` raises the same refusal before a download.
- `progress(done, total)` is called from the same thread, every 100 rows and at the end. An exception that it
  raises stops the audit.
- `audit.summary` is a neutral `Reply`. `audit.workbook()` is XLSX bytes, to be named `audit.workbook_name`.
- `audit.questions` is not empty when something about the whole file must be settled, such as the unit of a
  load column. The summary then opens with them, and the rows that they concern are not checked. Call again
  with the user's reply added to the words on a new line.

Nothing is imported here, because the command line loads this package for every command.
"""
