package org.hardsat.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that grows by whole lines. Each goes out at once, in one piece. */
public final class Journal implements Closeable {
  private final Path file;
  private final OutputStream out;
  private long length;

  /** Opens a file that ends in a whole line, or is empty. */
  public Journal(Path file) throws IOException {
    this.file = PlainFiles.checked(file);
    this.length = Files.size(file);
    this.out = Files.newOutputStream(file, APPEND, NOFOLLOW_LINKS);
  }

  /** Makes a file if need be, and removes all of it after that many bytes. */
  public static void cut(Path file, long length) throws IOException {
    try (FileChannel channel =
        FileChannel.open(PlainFiles.checked(file), CREATE, WRITE, NOFOLLOW_LINKS)) {
      channel.truncate(length);
    }
  }

  /** Adds a line, or none of it if the disk is full. */
  public void append(byte[] line) throws IOException {
    try {
      out.write(line);
      length += line.length;
    } catch (IOException full) {
      cut(file, length);
      throw full;
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
