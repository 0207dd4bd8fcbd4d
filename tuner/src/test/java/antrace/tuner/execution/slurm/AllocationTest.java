package antrace.tuner.execution.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Test
    void eachCpuIsAWorkerAndFewerAreSpreadOverTheNodes() {
        Allocation allocation = Allocation.of(Map.of("SLURM_JOB_CPUS_PER_NODE", "72(x2),36"));
        assertThat(allocation.slots(Integer.MAX_VALUE)).containsExactly(72, 72, 36);
        assertThat(allocation.slots(10)).containsExactly(4, 4, 2);
        assertThat(allocation.slots(1)).containsExactly(0, 0, 1);
        assertThat(allocation.srun(2)).contains("--relative=2", "--cpus-per-task=36");
    }

    @Test
    void outsideAnAllocationItSaysSo() {
        assertThatThrownBy(() -> Allocation.of(Map.of())).hasMessageContaining("sbatch");
        assertThatThrownBy(() -> Allocation.of(Map.of("SLURM_JOB_CPUS_PER_NODE", "0")))
                .hasMessageContaining("72(x2),36");
    }

    @Test
    void aRunIsToldItsOwnShareOfItsNodesCpus() {
        Allocation allocation = Allocation.of(Map.of("SLURM_JOB_CPUS_PER_NODE", "72,36"));

        assertThat(allocation.sharingCpus(0, 72)).endsWith("SLURM_CPUS_PER_TASK=1");
        assertThat(allocation.sharingCpus(1, 8)).endsWith("SLURM_CPUS_PER_TASK=4");
    }
}
