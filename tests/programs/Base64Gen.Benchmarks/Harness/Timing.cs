using BenchmarkDotNet.Attributes;

namespace Base64Gen.Benchmarks;

/// <summary>Times each piece of work in a process of its own, so that the JIT tunes every peer for that size alone.</summary>
[MemoryDiagnoser]
public class Timing
{
    /// <summary>The process that does the timing lists the cases again, so the choice is passed in its environment.</summary>
    internal const string FilterVariable = "BASE64GEN_BENCHMARK_FILTER";

    /// <summary>A shared machine is slow for seconds at a time, so the whole list is gone through several times.</summary>
    private const int Rounds = 3;

    private const int CallsPerInvoke = 16;

    private static readonly Work[] AllWork =
        [.. Contests.WorkMatching(Environment.GetEnvironmentVariable(FilterVariable) ?? "").Where(work => work.Operation != Operation.FirstRoundTrip)];

    private Func<int, int> _repeat;

    public static IEnumerable<int> Turns => Enumerable.Range(0, Rounds * AllWork.Length);

    [ParamsSource(nameof(Turns))]
    public int Turn { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        Work work = WorkOf(Turn);
        _repeat = work.Subject.Prepare(work.Operation, work.Size);

        // The iterations are too short to wait for tiered compilation, so wait here, with its delay set to zero by the job.
        for (long end = Environment.TickCount64 + 250; Environment.TickCount64 < end;)
            Call();
    }

    [Benchmark(OperationsPerInvoke = CallsPerInvoke)]
    public int Call() => _repeat(CallsPerInvoke);

    internal static Work WorkOf(int turn) => AllWork[turn % AllWork.Length];
}
