using System.Globalization;
using Base64Gen.Benchmarks;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["all"]:
        return Time("");
    case ["short"]:
        return Time(@"^(Base64Url|Shuffled|Base32|Base58) \w+ (32|4096)$");
    case ["only", string pattern]:
        return Time(pattern);
    case ["scaling"]:
        Scaling.Print();
        return 0;
    case ["report"]:
        Report.Write();
        return 0;
    default:
        Console.Error.WriteLine("Usage, from the repository's root: short | all | only REGEX | scaling | report");
        return 2;
}

static int Time(string filter)
{
    Environment.SetEnvironmentVariable(Timing.FilterVariable, filter);
    Job job = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(10)).WithWarmupCount(2).WithIterationCount(12).WithUnrollFactor(1)
        .WithEvaluateOverhead(false).WithEnvironmentVariable("DOTNET_TC_CallCountingDelayMs", "0");
    ManualConfig config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(ConsoleLogger.Default).AddColumnProvider(DefaultColumnProviders.Instance)
        .WithBuildTimeout(TimeSpan.FromMinutes(10)).WithOptions(ConfigOptions.DisableLogFile);
    Summary summary = BenchmarkRunner.Run<Timing>(config);
    if (summary.HasCriticalValidationErrors || summary.Reports.IsEmpty || summary.Reports.Any(report => !report.Success))
        return 1;

    // Noise only adds, to the time and to the bytes: now and then the runtime itself allocates during a turn.
    var results = new Results(Base64Gen.Kernels.Tier.Name, summary.Reports
        .GroupBy(report => Timing.WorkOf((int)report.BenchmarkCase.Parameters[nameof(Timing.Turn)]).ToString())
        .ToDictionary(turns => turns.Key, turns => new Result(
            turns.Min(report => report.ResultStatistics.Min),
            turns.Min(report => report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0))));
    Console.WriteLine(Tables.Ratios(results));
    Console.WriteLine(Tables.Shortfalls(results));
    results.Save();
    return 0;
}
