package org.hardsat.solver.program;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/** What living processes have used so far. Only Linux tells of memory, and of ended children. */
public final class ProcessSample {
  /** The unit of /proc, whatever the kernel's own clock. */
  private static final double TICKS_PER_SECOND = 100;

  /** Of the fields after the name in /proc/PID/stat: user, system, and both again for children. */
  private static final int FIRST_TIME = 11;

  private ProcessSample() {}

  /** Takes the processes with each parent before its children, so that none counts twice. */
  public static RunCost of(List<ProcessHandle> processes, double wall) {
    double cpu = 0;
    long memory = 0;
    for (ProcessHandle process : processes) {
      try {
        String stat = read(process, "stat");
        String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
        for (int i = FIRST_TIME; i < FIRST_TIME + 4; i++) {
          cpu += Long.parseLong(fields[i]) / TICKS_PER_SECOND;
        }
        memory += residentBytes(process);
      } catch (IOException | IndexOutOfBoundsException endedOrNotLinux) {
        cpu += process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
      }
    }
    return new RunCost(cpu, wall, memory > 0 ? OptionalLong.of(memory) : OptionalLong.empty());
  }

  private static long residentBytes(ProcessHandle process) {
    try {
      return read(process, "status")
          .lines()
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private static String read(ProcessHandle process, String file) throws IOException {
    try (InputStream in = new FileInputStream("/proc/" + process.pid() + "/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }
}
