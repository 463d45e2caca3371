package org.hardsat.distribution;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link DiskFaults} where it may mount small disks that no other process sees. */
class DiskIT {
  @Test
  void everyCommandEndsCleanlyAndFinishesOnceTheFaultIsLifted(@TempDir Path temp) throws Exception {
    assumeTrue(
        Tools.isOnPath("unshare")
            && Tools.run(temp, "unshare", "-rm mount -t tmpfs none .").code() == 0,
        "it needs a mount namespace of its own");
    List<Object> java = new ArrayList<>(List.of(Child.JAVA, "-XX:TieredStopAtLevel=1"));
    for (String name : List.of("hardsat.root", "hardsat.shared", "hardsat.disks")) {
      java.add("-D" + name + "=" + System.getProperty(name, ""));
    }
    java.addAll(List.of("-cp", System.getProperty("java.class.path")));
    java.addAll(List.of(DiskFaults.class.getName(), temp));
    System.out.print(Tools.run(temp, "unshare", "-rm", java.toArray()).succeeded());
  }
}
