"""From a query to an answer: a module for each subject, which calls the domain and words the result."""
