package org.hardsat.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Standard input through its channel, where Ctrl-C ends a read that waits; on System.in it cannot.
 */
public final class StandardInput extends InputStream {
  private final FileInputStream in = new FileInputStream(FileDescriptor.in);

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return in.getChannel().read(ByteBuffer.wrap(into, offset, length));
  }
}
