package com.intellij.execution;

public class ExecutionException extends Exception {
  public ExecutionException(Throwable cause) {
    super(cause);
  }
}
