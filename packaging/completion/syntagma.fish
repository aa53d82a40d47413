# fish completion for the window.

complete --command syntagma --long-option sample --description 'Open the sample corpus'
complete --command syntagma --short-option h --long-option help --description 'Print the help'
complete --command syntagma --short-option v --long-option version --description 'Print the version'
