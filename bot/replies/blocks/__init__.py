"""Block Kit. Only this package knows its shapes and limits, and only it imports slackblocks.

`kit` and `reply` draw every answer, so they build plain dicts that keep within the limits by construction.
`charts` and `views` are drawn rarely and have many more rules, so they go through slackblocks' validation.
"""
