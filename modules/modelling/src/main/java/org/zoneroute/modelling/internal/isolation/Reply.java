package org.zoneroute.modelling.internal.isolation;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** One message from a solver's process to its parent. Its kind says what the other parts hold. */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Reply(Kind kind, List<String> texts, double[] numbers) {
  enum Kind {
    /** The solver is loaded; the text is its version. */
    READY,
    /** The solver has the model. */
    LOADED,
    /** A piece of the log. */
    LOG,
    /** A warning. */
    WARNING,
    /** A native parameter's name and value. */
    PARAMETER,
    /** The objective of a new solution. */
    INCUMBENT,
    /** A proven bound. */
    BOUND,
    /** The values of a new solution. */
    SOLUTION,
    /** The values of the outcome that follows. */
    FINAL_VALUES,
    /** The duals of the outcome that follows. */
    DUALS,
    /** How the solve ended, and its bound. */
    OUTCOME,
    /** The message of a {@code SolveRefusedException}. */
    REFUSED,
    /** The message of a {@code SolverUnavailableException}. */
    UNAVAILABLE,
    /** The message of a {@code SolverFailedException}. */
    FAILED,
    /** The process is of no more use. The text, if there is one, says why. */
    ENDED
  }

  static Reply of(Kind kind, String... texts) {
    return new Reply(kind, List.of(texts), new double[0]);
  }

  static Reply ofNumbers(Kind kind, double... numbers) {
    return new Reply(kind, List.of(), numbers);
  }

  String text() {
    return texts.get(0);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeUTF(kind.name());
    out.writeByte(texts.size());
    for (String text : texts) {
      writeBlock(text.getBytes(StandardCharsets.UTF_8), out);
    }
    ByteBuffer block = ByteBuffer.allocate(Double.BYTES * numbers.length);
    block.asDoubleBuffer().put(numbers);
    writeBlock(block.array(), out);
    out.flush();
  }

  static Reply read(DataInputStream in) throws IOException {
    Kind kind = Kind.valueOf(in.readUTF());
    List<String> texts = new ArrayList<>();
    for (int left = in.readByte(); left > 0; left--) {
      texts.add(new String(readBlock(in), StandardCharsets.UTF_8));
    }
    byte[] block = readBlock(in);
    double[] numbers = new double[block.length / Double.BYTES];
    ByteBuffer.wrap(block).asDoubleBuffer().get(numbers);
    return new Reply(kind, texts, numbers);
  }

  private static void writeBlock(byte[] block, DataOutputStream out) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }

  private static byte[] readBlock(DataInputStream in) throws IOException {
    byte[] block = new byte[in.readInt()];
    in.readFully(block);
    return block;
  }
}
