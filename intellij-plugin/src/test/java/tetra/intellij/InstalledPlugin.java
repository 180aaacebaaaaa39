package tetra.intellij;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The built zip, unpacked and loaded as an IDE would: its classes come from its own jar. */
final class InstalledPlugin extends URLClassLoader {
  static final Path ZIP = Path.of(System.getProperty("plugin.zip"));

  private String hidden = "";

  InstalledPlugin(Path plugins) throws IOException {
    super(new URL[0], InstalledPlugin.class.getClassLoader());
    try (ZipFile zip = new ZipFile(ZIP.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          Path file = plugins.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
        }
      }
    }
    try (Stream<Path> jars = Files.list(plugins.resolve("tetra/lib"))) {
      for (Path jar : jars.toList()) {
        addURL(jar.toUri().toURL());
      }
    }
  }

  /** From now on the plugin finds no class whose name matches. */
  void hide(String pattern) {
    hidden = pattern;
  }

  /** The elements of plugin.xml that an XPath expression selects. */
  List<Element> descriptor(String path) throws Exception {
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(findResource("META-INF/plugin.xml").toString());
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** Makes the object that an attribute of an extension or an action names. */
  <T> T instantiate(String extension, String attribute, Class<T> type) throws Exception {
    String name = descriptor("//" + extension).get(0).getAttribute(attribute);
    return type.cast(loadClass(name).getConstructor().newInstance());
  }

  @Override
  public URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.matches(hidden)) {
      throw new ClassNotFoundException(name);
    }
    if (!name.startsWith("tetra.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }
}
