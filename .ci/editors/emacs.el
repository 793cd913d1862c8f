;;; Does what a user would: sees the finding, takes its fix, renames a value and saves.  -*- lexical-binding: t -*-
(defun wait-for (what condition)
  (let ((deadline (+ (float-time) 30)))
    (while (not (funcall condition))
      (when (> (float-time) deadline) (error "Waited in vain for %s" what))
      (accept-process-output nil 0.05))))

(setq make-backup-files nil)
(find-file (pop command-line-args-left))
;; A batch run has no command loop, which would run this hook.
(run-hooks 'post-command-hook)
(wait-for "the server" #'eglot-managed-p)
(wait-for "the finding" (lambda () (flymake-start) (flymake-diagnostics)))

(let ((finding (car (flymake-diagnostics))))
  (goto-char (flymake-diagnostic-beg finding))
  (unless (and (looking-at "%offset") (string-match-p "phi" (flymake-diagnostic-text finding)))
    (error "Not the expected finding: %s" (flymake-diagnostic-text finding))))

(cl-letf ((last-nonmenu-event ?\r) ; As after a key, so that no menu pops up.
          ((symbol-function 'completing-read)
           (lambda (_prompt choices &rest _) (car (all-completions "Move" choices)))))
  (call-interactively #'eglot-code-actions))

;; Eglot tells of changes once Emacs is idle, which a batch run never is.
(mapc #'timer-event-handler (copy-sequence timer-idle-list))

(goto-char (point-min))
(search-forward ", %off")
(eglot-rename "first step")
(save-buffer)
(eglot-shutdown (eglot-current-server))
