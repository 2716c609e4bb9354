using Base64Gen.Testing;

namespace Base64Gen.Tests;

public class AllocationTests
{
    private object _kept;

    [Fact]
    public void The_smallest_object_is_counted_exactly() => Assert.Equal(3 * IntPtr.Size, Allocation.Of(() => _kept = new object()));

    [Fact]
    public void An_allowance_hides_no_allocation_past_it() =>
        Assert.InRange(Allocation.Of(() => _kept = new byte[1001], allowance: 1000), 1001, 1100);

    [Fact]
    public void Many_disturbed_runs_in_a_row_do_not_count()
    {
        int runs = 0;
        Assert.Equal(0, Allocation.Of(() => _kept = ++runs <= 10 ? new byte[8192] : null));
    }

    [Fact]
    public void A_first_run_counts_what_only_it_allocates() => Assert.NotEqual(0, Allocation.OfFirstRun(() => _kept ??= new object()));
}
