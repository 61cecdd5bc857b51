;;; tagsmith.el --- An xref back end that follows scopes, imports and types  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: tools
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; With `tagsmith-mode' on, the xref commands ask `tagsmith lsp'.  The first
;; of them in a project starts a server, which makes the index and watches the
;; files.  It ends with the project's last buffer.

;;; Code:

(require 'cl-lib)
(require 'jsonrpc)
(require 'seq)
(require 'subr-x)
(require 'url-util)
(require 'xref)

(defgroup tagsmith nil
  "Find definitions and references with Tagsmith."
  :group 'xref)

(defcustom tagsmith-executable "tagsmith"
  "The name or the absolute path of the program."
  :type 'string)

(defcustom tagsmith-root-markers
  '(".git" ".hg" ".jj" ".svn" ".ctags.d" "package.json" "Cargo.toml" "go.mod" "pyproject.toml")
  "Names that mark the top of a project.  An earlier one is preferred."
  :type '(repeat string))

(defcustom tagsmith-timeout 5
  "How many seconds a command waits for its answer."
  :type 'number)

;;;; Projects

(defun tagsmith--too-wide-p (folder)
  "Whether the home folder, or that of temporary files, is or lies in FOLDER."
  (seq-some (lambda (wide) (file-in-directory-p wide folder))
            (list "~" "/tmp" temporary-file-directory)))

(defun tagsmith--root ()
  "The top of the current buffer's project, or nil."
  (let ((start (if buffer-file-name (file-name-directory buffer-file-name) default-directory)))
    (unless (file-remote-p start)
      (seq-some (lambda (marker)
                  (when-let* ((folder (locate-dominating-file start marker)))
                    (unless (tagsmith--too-wide-p folder)
                      (expand-file-name folder))))
                tagsmith-root-markers))))

(defun tagsmith--buffers (root)
  "The buffers that visit files under ROOT."
  (seq-filter (lambda (buffer)
                (string-prefix-p root (or (buffer-file-name buffer) "")))
              (buffer-list)))

(defun tagsmith--uri (file)
  "The URI of FILE."
  (concat "file://" (url-hexify-string (encode-coding-string file 'utf-8-unix)
                                       (cons ?/ url-unreserved-chars))))

(defun tagsmith--file (uri)
  "The file that URI names."
  (decode-coding-string (url-unhex-string (string-remove-prefix "file://" uri) t) 'utf-8-unix))

;;;; Servers

(cl-defstruct (tagsmith--server (:constructor tagsmith--make-server) (:copier nil))
  root
  connection
  ;; An alist from each URI whose text it was given to that text's buffer and tick.
  documents)

(defvar tagsmith--servers nil
  "The servers that were started and not stopped.")

(defvar-local tagsmith--saved nil
  "Whether this buffer was saved while a server ran.")

(defun tagsmith--notify (server method parameters)
  "Send SERVER the notification METHOD with PARAMETERS."
  (jsonrpc-notify (tagsmith--server-connection server) method parameters))

(defun tagsmith--running-p (server)
  "Whether the process of SERVER lives."
  (jsonrpc-running-p (tagsmith--server-connection server)))

(defun tagsmith--connect (root)
  "Start the program for ROOT, and return the connection to it."
  ;; Not the project, where a relative entry of PATH would find the project's own programs.
  (let* ((default-directory "/")
         (name (generate-new-buffer-name (concat "tagsmith " root)))
         (program (or (executable-find tagsmith-executable)
                      (user-error "Tagsmith: cannot find the program \"%s\"; install it, or set `tagsmith-executable'"
                                  tagsmith-executable))))
    (apply #'make-instance 'jsonrpc-process-connection
           :name name
           :process (lambda ()
                      (make-process :name name :command (list program "lsp")
                                    :connection-type 'pipe :coding 'utf-8-emacs-unix :noquery t
                                    :stderr (get-buffer-create (format "*%s stderr*" name))))
           :notification-dispatcher (lambda (_connection method parameters)
                                      (when (eq method 'window/showMessage)
                                        (message "%s" (plist-get parameters :message))))
           ;; The log would keep every text that is sent.  Emacs 30 renamed its option.
           (if (slot-exists-p 'jsonrpc-connection '-events-buffer-config)
               '(:events-buffer-config (:size 0))
             '(:events-buffer-scrollback-size 0)))))

(defun tagsmith--start (root)
  "Start a server for ROOT, without waiting for it."
  (let ((server (tagsmith--make-server :root root :connection (tagsmith--connect root)))
        (nothing (make-hash-table)))
    (push server tagsmith--servers)
    ;; It takes messages in their order, so the next need not wait for this answer.
    (jsonrpc-async-request (tagsmith--server-connection server) :initialize
                           (list :processId nil :rootUri (tagsmith--uri (directory-file-name root))
                                 :capabilities nothing)
                           :success-fn #'ignore :timeout-fn #'ignore)
    (tagsmith--notify server :initialized nothing)
    server))

(defun tagsmith--stop (server)
  "Tell SERVER to end, and with it its indexer."
  (setq tagsmith--servers (delq server tagsmith--servers))
  ;; One that has just died must not keep a buffer from being killed.
  (ignore-errors
    (jsonrpc-async-request (tagsmith--server-connection server) :shutdown (make-hash-table)
                           :success-fn #'ignore :timeout-fn #'ignore)
    (tagsmith--notify server :exit (make-hash-table))))

(defun tagsmith--server ()
  "The server of the current project, which is started if need be."
  (let ((root (or (tagsmith--root) (user-error "Tagsmith: this buffer is in no project"))))
    (setq tagsmith--servers (seq-filter #'tagsmith--running-p tagsmith--servers))
    (or (cl-find root tagsmith--servers :key #'tagsmith--server-root :test #'equal)
        (tagsmith--start root))))

;;;; Texts

(defun tagsmith--text ()
  "The whole buffer, with a stand-in for each character that JSON cannot hold."
  (save-restriction
    (widen)
    (replace-regexp-in-string (rx (not (any (1 . #xD7FF) (#xE000 . #x10FFFF)))) "\uFFFD"
                              (buffer-substring-no-properties (point-min) (point-max)) t t)))

(defun tagsmith--ahead-p (buffer)
  "Whether BUFFER may be newer than the index, which follows a save by a moment."
  (or (buffer-modified-p buffer)
      (and (buffer-local-value 'tagsmith--saved buffer) (verify-visited-file-modtime buffer))))

(defun tagsmith--synchronize (server)
  "Give SERVER the text of this buffer, and of those that the index may lack."
  (let ((before (tagsmith--server-documents server))
        (now (cl-loop for buffer in (tagsmith--buffers (tagsmith--server-root server))
                      when (or (eq buffer (or (buffer-base-buffer) (current-buffer))) (tagsmith--ahead-p buffer))
                      collect (list (tagsmith--uri (buffer-file-name buffer))
                                    buffer (buffer-chars-modified-tick buffer)))))
    (pcase-dolist (`(,uri . ,_) (seq-difference before now))
      (tagsmith--notify server :textDocument/didClose `(:textDocument (:uri ,uri))))
    (pcase-dolist (`(,uri ,buffer ,tick) (seq-difference now before))
      (with-current-buffer buffer
        (let ((language (replace-regexp-in-string "\\(-ts\\)?-mode\\'" "" (symbol-name major-mode))))
          (tagsmith--notify server :textDocument/didOpen
                            `(:textDocument (:uri ,uri :languageId ,language :version ,tick
                                                  :text ,(tagsmith--text)))))))
    (setf (tagsmith--server-documents server) now)))

(defun tagsmith--request (method parameters)
  "Ask the current project's server for METHOD with PARAMETERS.  Return a list."
  (let ((server (tagsmith--server)))
    (condition-case failure
        (progn
          (tagsmith--synchronize server)
          (append (jsonrpc-request (tagsmith--server-connection server) method parameters
                                   :timeout tagsmith-timeout)
                  nil))
      (error
       (let ((cause (or (and (eq (car failure) 'jsonrpc-error) (alist-get 'jsonrpc-error-message (cddr failure)))
                        (error-message-string failure))))
         (user-error "Tagsmith: %s"
                     (cond ((not (tagsmith--running-p server))
                            (format "\"%s lsp\" stopped; run it in a terminal to see why" tagsmith-executable))
                           ((equal cause "Timed out") "no answer yet; it may still be indexing, so try again")
                           (t cause))))))))

(defun tagsmith--after-save ()
  "Tell the servers that hold this file that it was saved."
  (dolist (server tagsmith--servers)
    (when (string-prefix-p (tagsmith--server-root server) buffer-file-name)
      (setq tagsmith--saved t)
      ;; If it has died, the next request starts another.
      (ignore-errors
        (tagsmith--notify server :textDocument/didSave `(:textDocument (:uri ,(tagsmith--uri buffer-file-name))))))))

(defun tagsmith--before-kill ()
  "Stop the servers for which this is the last buffer."
  (when buffer-file-name
    (dolist (server (copy-sequence tagsmith--servers))
      (when (equal (tagsmith--buffers (tagsmith--server-root server)) (list (current-buffer)))
        (tagsmith--stop server)))))

;;;; Places, whose columns the server counts in UTF-16 code units

(defun tagsmith--units (character)
  "The number of code units in CHARACTER."
  (if (<= #x10000 character #x10FFFF) 2 1))

(defun tagsmith--place ()
  "The place of point as the parameters of a request, or nil without a file."
  (when-let* ((file (buffer-file-name (buffer-base-buffer))))
    (save-restriction
      (widen)
      (let ((before (buffer-substring-no-properties (save-excursion (forward-line 0) (point)) (point))))
        `(:textDocument (:uri ,(tagsmith--uri file))
                        :position (:line ,(1- (line-number-at-pos))
                                         :character ,(cl-loop for each across before sum (tagsmith--units each))))))))

(defun tagsmith--column (text position)
  "The number of characters before POSITION on its line, which is TEXT."
  (cl-loop for each across text
           sum (tagsmith--units each) into units
           while (<= units (plist-get position :character))
           count t))

(defun tagsmith--lines (file)
  "A vector of the lines of FILE, as the server sees them."
  (let ((buffer (get-file-buffer file)))
    (vconcat (split-string
              (if (and buffer (or (eq buffer (current-buffer)) (tagsmith--ahead-p buffer)))
                  (with-current-buffer buffer (tagsmith--text))
                (with-temp-buffer
                  (when (file-regular-p file) (insert-file-contents file))
                  (buffer-string)))
              "\n"))))

(cl-defstruct (tagsmith--location (:include xref-file-location) (:copier nil) (:constructor nil)
                                  (:constructor tagsmith--make-location (file line column))))

(cl-defmethod xref-location-marker :before ((location tagsmith--location))
  "Offer to reread the file of LOCATION if it changed under its buffer."
  (when-let* ((file (tagsmith--location-file location))
              (buffer (get-file-buffer file)))
    (unless (or (buffer-modified-p buffer) (verify-visited-file-modtime buffer))
      (find-file-noselect file))))

(defun tagsmith--items (locations)
  "The xref items for the server's LOCATIONS."
  (let ((files (make-hash-table :test #'equal)))
    (mapcar (lambda (location)
              (let* ((file (tagsmith--file (plist-get location :uri)))
                     (lines (or (gethash file files) (puthash file (tagsmith--lines file) files)))
                     (range (plist-get location :range))
                     (line (plist-get (plist-get range :start) :line))
                     (text (if (< line (length lines)) (aref lines line) ""))
                     (start (tagsmith--column text (plist-get range :start)))
                     (end (tagsmith--column text (plist-get range :end))))
                (xref-make-match text (tagsmith--make-location file (1+ line) start) (- end start))))
            locations)))

(defun tagsmith--symbols (query)
  "The best of the symbols that hold the letters of QUERY in order."
  (tagsmith--request :workspace/symbol (list :query (substring-no-properties query))))

(defun tagsmith--locations-of (name)
  "The locations of the definitions of NAME."
  (cl-loop for symbol in (tagsmith--symbols name)
           when (equal (plist-get symbol :name) name)
           collect (plist-get symbol :location)))

;;;; The back end

(defun tagsmith-xref-backend ()
  "Return Tagsmith's xref back end if the current buffer is in a project."
  (and (tagsmith--root) 'tagsmith))

(cl-defmethod xref-backend-identifier-at-point ((_backend (eql 'tagsmith)))
  "The name or operator at point, which carries its place."
  (when-let* ((name (or (thing-at-point 'symbol t)
                        (and (looking-at "\\s.+") (match-string-no-properties 0)))))
    (propertize name 'tagsmith-place (tagsmith--place))))

(cl-defmethod xref-backend-identifier-completion-table ((_backend (eql 'tagsmith)))
  "A table that asks for the names that begin with the input."
  (let ((buffer (current-buffer)))
    (completion-table-dynamic
     (lambda (prefix)
       (with-current-buffer buffer
         (delete-dups (mapcar (lambda (symbol) (plist-get symbol :name)) (tagsmith--symbols prefix))))))))

(cl-defmethod xref-backend-definitions ((_backend (eql 'tagsmith)) identifier)
  "What IDENTIFIER means at its place, or all of that name if it was typed."
  (tagsmith--items (if-let* ((place (get-text-property 0 'tagsmith-place identifier)))
                       (tagsmith--request :textDocument/definition place)
                     (tagsmith--locations-of identifier))))

(cl-defmethod xref-backend-references ((backend (eql 'tagsmith)) identifier)
  "References to IDENTIFIER at point, or else to all of that name in BACKEND."
  ;; The prompt may have dropped the place from its default.
  (let* ((here (xref-backend-identifier-at-point backend))
         (place (get-text-property 0 'tagsmith-place (if (equal here identifier) here identifier)))
         (places (if place
                     (list place)
                   (mapcar (lambda (location)
                             `(:textDocument (:uri ,(plist-get location :uri))
                                             :position ,(plist-get (plist-get location :range) :start)))
                           (tagsmith--locations-of identifier)))))
    (tagsmith--items
     (delete-dups (mapcan (lambda (each)
                            (tagsmith--request :textDocument/references `(:context (:includeDeclaration t) ,@each)))
                          places)))))

(cl-defmethod xref-backend-apropos ((_backend (eql 'tagsmith)) pattern)
  "The definitions whose names hold the letters of PATTERN in order."
  (tagsmith--items (mapcar (lambda (symbol) (plist-get symbol :location))
                           (tagsmith--symbols (string-replace " " "" pattern)))))

;;;###autoload
(define-minor-mode tagsmith-mode
  "Let Tagsmith answer the xref commands in every project.
A buffer's own back end, such as Eglot's, comes first."
  :global t
  (let ((change (if tagsmith-mode #'add-hook #'remove-hook)))
    (funcall change 'xref-backend-functions #'tagsmith-xref-backend)
    (funcall change 'after-save-hook #'tagsmith--after-save)
    (funcall change 'kill-buffer-hook #'tagsmith--before-kill))
  (unless tagsmith-mode
    (mapc #'tagsmith--stop (copy-sequence tagsmith--servers))))

(provide 'tagsmith)

;;; tagsmith.el ends here
