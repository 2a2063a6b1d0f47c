;;; -*- lexical-binding: t -*-
;; Does in Emacs what edit.lua does in Neovim, on the current buffer.
(defun await (what condition)
  (with-timeout (120 (error "No %s" what))
    (while (not (funcall condition))
      (accept-process-output nil 0.05))))

;; A batch run has no command loop, and is never idle.
(setq eglot-sync-connect t
      eglot-connect-timeout 120
      eglot-confirm-server-initiated-edits nil
      make-backup-files nil)
(run-hooks 'post-command-hook)
(await "diagnostic" (lambda () (flymake-start) (flymake-diagnostics)))
(let ((problem (car (flymake-diagnostics))))
  (goto-char (flymake-diagnostic-beg problem))
  (princ (format "%s at line %d\n"
                 (plist-get (alist-get 'eglot-lsp-diag (flymake-diagnostic-data problem)) :code)
                 (line-number-at-pos))))
(eglot-code-actions (point) (point) "quickfix" t)
(eglot--signal-textDocument/didChange)

(goto-char (point-max))
(search-backward "total")
(xref-find-definitions "total")
(princ (format "%s declared at line %d\n" (thing-at-point 'symbol t) (line-number-at-pos)))

(eglot-rename "sum")
(save-buffer)
(eglot-shutdown (eglot-current-server))
