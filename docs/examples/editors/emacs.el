;; For init.el. Eglot comes with Emacs 29 and later; before that, install the package.
(require 'eglot)

;; LLVM's own llvm-mode is used if you have it.
(unless (or (fboundp 'llvm-mode) (require 'llvm-mode nil t))
  (define-derived-mode llvm-mode prog-mode "LLVM"
    (setq-local comment-start ";")))

(add-to-list 'auto-mode-alist '("\\.ll\\'" . llvm-mode))
(add-to-list 'eglot-server-programs '(llvm-mode "irsem" "lsp" "--stdio"))
(add-hook 'llvm-mode-hook #'eglot-ensure)
