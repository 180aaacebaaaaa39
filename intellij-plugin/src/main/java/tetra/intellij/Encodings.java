package tetra.intellij;

import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.VirtualFile;
import com.intellij.openapi.vfs.encoding.FileEncodingProvider;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Has the IDE read a file in Windows-1251, CP866 or KOI8-R as Tetra does. The IDE saves by itself,
 * and before every run, so a file that it took for UTF-8 would lose its letters at the first edit.
 */
public final class Encodings implements FileEncodingProvider {
  private static final String DECODER = "tetra.server.source.Decoder";

  private @Nullable Class<?> decoder;

  @Override
  public @Nullable Charset getEncoding(VirtualFile file) {
    return Feature.ENCODINGS
        .attempt(() -> SourceFiles.languageOf(file).isPresent() ? detect(file.toNioPath()) : null)
        .filter(charset -> !charset.name().startsWith("UTF"))
        .orElse(null);
  }

  @Override
  public @Nullable Charset getEncoding(VirtualFile file, @Nullable Project project) {
    return getEncoding(file);
  }

  /** Null if the file is gone, or holds no text. */
  private @Nullable Charset detect(Path file) throws IOException, ReflectiveOperationException {
    Method read = decoder().getMethod("read", Path.class, String.class, Charset.class);
    try {
      Object decoded = read.invoke(null, file, file.toString(), null);
      return (Charset) decoded.getClass().getMethod("charset").invoke(decoded);
    } catch (InvocationTargetException unreadable) {
      return null;
    }
  }

  /** The server's jar gets a loader of its own, since its libraries would clash with the IDE's. */
  private synchronized Class<?> decoder() throws IOException, ClassNotFoundException {
    if (decoder == null) {
      URL[] jar = {Launcher.jar().toUri().toURL()};
      decoder = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader()).loadClass(DECODER);
    }
    return decoder;
  }
}
