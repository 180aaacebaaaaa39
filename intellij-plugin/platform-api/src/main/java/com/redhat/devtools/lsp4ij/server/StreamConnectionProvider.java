package com.redhat.devtools.lsp4ij.server;

import com.intellij.openapi.vfs.VirtualFile;
import java.io.InputStream;
import java.io.OutputStream;

/** LSP4IJ adds its handlers, then calls {@code start}, then takes the streams. */
public interface StreamConnectionProvider {
  void addLogErrorHandler(LanguageServerLogErrorHandler handler);

  void addUnexpectedServerStopHandler(Runnable handler);

  Object getInitializationOptions(VirtualFile rootUri);

  void start();

  InputStream getInputStream();

  OutputStream getOutputStream();

  boolean isAlive();

  void stop();
}
