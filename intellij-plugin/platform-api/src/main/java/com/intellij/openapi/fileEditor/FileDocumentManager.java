package com.intellij.openapi.fileEditor;

import com.intellij.openapi.editor.Document;
import com.intellij.openapi.vfs.VirtualFile;

/** Hides the Kotlin compiler's copy, from which unused methods are stripped. */
public abstract class FileDocumentManager {
  public static FileDocumentManager getInstance() {
    return null;
  }

  public abstract Document[] getUnsavedDocuments();

  public abstract VirtualFile getFile(Document document);
}
