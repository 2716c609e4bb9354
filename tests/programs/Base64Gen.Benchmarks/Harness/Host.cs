using System.Diagnostics;
using System.Runtime.InteropServices;
using BenchmarkDotNet.Environments;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains;
using BenchmarkDotNet.Toolchains.CsProj;
using BenchmarkDotNet.Toolchains.DotNetCli;

namespace Base64Gen.Benchmarks;

/// <summary>Runs every timed process on the runtime that runs this one, which may be newer than the SDK that builds them.</summary>
internal static class Host
{
    public static string Runtime => RuntimeInformation.FrameworkDescription;

    public static string Processor => HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName;

    public static Job Job
    {
        get
        {
            IToolchain sdk = CsProjCoreToolchain.From(NetCoreAppSettings.NetCoreApp10_0.WithCustomDotNetCliPath(SdkOnPath));
            return Job.Default
                .WithRuntime(CoreRuntime.Core10_0)
                .WithToolchain(new Toolchain(Runtime, sdk.Generator, sdk.Builder, new DotNetCliExecutor(RuntimeHost)));
        }
    }

    private static string FileName => OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";

    /// <summary>A runtime lies in shared/Microsoft.NETCore.App/VERSION, under the folder of the program that hosts it.</summary>
    private static string RuntimeHost => Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", FileName));

    /// <summary>The bare name would find the runtime's host first, which may have no SDK.</summary>
    private static string SdkOnPath =>
        Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, FileName)).First(File.Exists);

    /// <summary>How to start this program again.</summary>
    public static ProcessStartInfo Again(params string[] arguments) => new(RuntimeHost, [typeof(Host).Assembly.Location, .. arguments]);
}
