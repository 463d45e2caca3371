package org.hardsat.cnf.io.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** Outputs that no finished draft can be renamed to: pipes, devices and open descriptors. */
public final class Pipes {
  /** Links may form a circle. */
  private static final int MOST_LINKS = 40;

  private Pipes() {}

  /** Opens such an output, or returns null for any other path. A named pipe waits for a reader. */
  public static @Nullable OutputStream open(Path path) throws IOException {
    if (!Files.exists(path)) {
      return null;
    }
    String descriptor = descriptor(path);
    // Opened anew, a redirected file would have two positions, and be written over.
    if (descriptor.equals("1") || descriptor.equals("2")) {
      return leftOpen(
          new FileOutputStream(descriptor.equals("1") ? FileDescriptor.out : FileDescriptor.err));
    } else if (Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
      return Files.newOutputStream(path, StandardOpenOption.WRITE);
    } else if (descriptor.isEmpty()) {
      return null;
    }
    // A descriptor that the caller did not open may be one of the JVM's own files.
    throw new IOException("it is a descriptor of a regular file; name the file itself");
  }

  /** Returns the descriptor to which a path such as {@code /dev/stdout} leads, or no text. */
  private static String descriptor(Path path) throws IOException {
    Path link = path.toAbsolutePath();
    for (int step = 0; step < MOST_LINKS && link.getParent() != null; step++) {
      String folder = link.getParent().toRealPath().toString();
      if (folder.equals("/dev/fd")
          || folder.equals("/proc/" + ProcessHandle.current().pid() + "/fd")) {
        return String.valueOf(link.getFileName());
      } else if (!Files.isSymbolicLink(link)) {
        break;
      }
      link = link.resolveSibling(Files.readSymbolicLink(link));
    }
    return "";
  }

  /** Returns a stream that writes to another, and only flushes that when it is closed. */
  public static OutputStream leftOpen(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        out.flush();
      }
    };
  }
}
