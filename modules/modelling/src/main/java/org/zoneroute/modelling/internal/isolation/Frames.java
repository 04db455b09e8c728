package org.zoneroute.modelling.internal.isolation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A stream of bytes through a pipe that others write to as well: native code and the JVM print to
 * standard output when they please. The bytes travel in marked frames, each written in one piece.
 */
final class Frames {
  /** No text holds these bytes, in UTF-8 or in UTF-16. Each differs from the first. */
  private static final byte[] MARK = {(byte) 0xF7, (byte) 0xDF, 0, (byte) 0xDF, 'Z'};

  /** The mark, and two bytes for the length. */
  private static final int HEADER = MARK.length + 2;

  /** POSIX promises that a write of this size to a pipe is not mixed with another. */
  private static final int FRAME = 512;

  private Frames() {}

  /** Frames what is written to it. */
  static final class Output extends OutputStream {
    private final OutputStream pipe;
    private final byte[] frame = Arrays.copyOf(MARK, FRAME);
    private int end = HEADER;

    Output(OutputStream pipe) {
      this.pipe = pipe;
    }

    @Override
    public void write(int value) throws IOException {
      frame[end++] = (byte) value;
      if (end == FRAME) {
        flush();
      }
    }

    @Override
    public void flush() throws IOException {
      int length = end - HEADER;
      if (length > 0) {
        frame[HEADER - 2] = (byte) (length >> Byte.SIZE);
        frame[HEADER - 1] = (byte) length;
        end = HEADER;
        pipe.write(frame, 0, HEADER + length);
      }
    }
  }

  /** Gives the frames' content, and hands each byte between them to a consumer. */
  static final class Input extends InputStream {
    private final InputStream pipe;
    private final IntConsumer stray;
    private int left;

    Input(InputStream pipe, IntConsumer stray) {
      this.pipe = pipe;
      this.stray = stray;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
      if (left == 0 && !findFrame()) {
        return -1;
      }
      int count = pipe.read(into, from, Math.min(most, left));
      left -= Math.max(0, count);
      return count;
    }

    private boolean findFrame() throws IOException {
      int matched = 0;
      while (matched < MARK.length) {
        int next = pipe.read();
        if (next < 0) {
          return false;
        }
        if ((byte) next == MARK[matched]) {
          matched++;
        } else if ((byte) next == MARK[0]) {
          matched = 1;
        } else {
          matched = 0;
          stray.accept(next);
        }
      }
      left = (pipe.read() << Byte.SIZE) | pipe.read();
      return left > 0;
    }
  }
}
