# Prepares a Markdown page for Doxygen, which sets no math offline and has only the manual's own pages.
s/^\$\$$/```/
/^!\[/d
s/\[([^]]*)\]\((\.\.\/)?(reports|exercises)\/[^)]*\)/\1/g
s/\.md#[^)]*\)/.md)/g
s/\[([^]]*)\]\(#[^)]*\)/\1/g
