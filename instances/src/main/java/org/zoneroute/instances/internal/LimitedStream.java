package org.zoneroute.instances.internal;

import java.io.IOException;
import java.io.InputStream;

/** A stream that fails once it has given more than {@link FileLimits#BYTES}. */
final class LimitedStream extends InputStream {
  static final String TOO_LARGE =
      "it is larger than the limit of 1 GiB, unpacked; split it or remove unused columns";

  private final InputStream in;
  private long count;

  LimitedStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    add(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    add(Math.max(0, read));
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void add(int bytes) throws IOException {
    count += bytes;
    if (count > FileLimits.BYTES) {
      throw new IOException(TOO_LARGE);
    }
  }
}
