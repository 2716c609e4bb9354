using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace Base64Gen.Benchmarks;

/// <summary>Times the contests that match a filter, prints their tables and saves the results.</summary>
internal static class Run
{
    public static int Matching(string filter)
    {
        Environment.SetEnvironmentVariable(Timing.FilterVariable, filter);
        Dictionary<string, Result> byWork = Timing.Turns.Any() ? TimeWarmCalls() : [];
        if (byWork is null)
            return 1;

        foreach (Work work in Contests.WorkMatching(filter).Where(work => work.Operation == Operation.FirstRoundTrip))
            byWork[work.ToString()] = FirstCalls.Measure(work);

        var results = new Results(Kernels.Tier.Name, Host.Processor, Host.Runtime, byWork);
        Console.WriteLine(Tables.Ratios(results, results.Measured()));
        Console.WriteLine(Tables.Floors(results));
        results.Save();
        return 0;
    }

    private static Dictionary<string, Result> TimeWarmCalls()
    {
        Job job = Host.Job
            .WithIterationTime(TimeInterval.FromMilliseconds(10))
            .WithWarmupCount(2)
            .WithIterationCount(12)
            .WithUnrollFactor(1)
            .WithEvaluateOverhead(false)
            .WithEnvironmentVariable("DOTNET_TC_CallCountingDelayMs", "0");
        ManualConfig config = ManualConfig.CreateEmpty()
            .AddJob(job)
            .AddLogger(ConsoleLogger.Default)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .WithBuildTimeout(TimeSpan.FromMinutes(10))
            .WithOptions(ConfigOptions.DisableLogFile);
        Summary summary = BenchmarkRunner.Run<Timing>(config);
        if (summary.HasCriticalValidationErrors || summary.Reports.IsEmpty || summary.Reports.Any(report => !report.Success))
            return null;

        // Noise only adds, to the time and to the bytes: now and then the runtime itself allocates during a turn.
        return summary.Reports
            .GroupBy(report => Timing.WorkOf((int)report.BenchmarkCase.Parameters[nameof(Timing.Turn)]).ToString())
            .ToDictionary(turns => turns.Key, turns => new Result(
                turns.Min(report => report.ResultStatistics.Min),
                turns.Min(report => report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0)));
    }
}
