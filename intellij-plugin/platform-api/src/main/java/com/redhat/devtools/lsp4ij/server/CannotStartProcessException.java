package com.redhat.devtools.lsp4ij.server;

public class CannotStartProcessException extends RuntimeException {
  public CannotStartProcessException(Exception cause) {
    super(cause);
  }
}
