package com.intellij.openapi.vfs.encoding;

import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.VirtualFile;
import java.nio.charset.Charset;

/** Older IDEs call the first method, and newer ones the second. */
public interface FileEncodingProvider {
  Charset getEncoding(VirtualFile file);

  Charset getEncoding(VirtualFile file, Project project);
}
