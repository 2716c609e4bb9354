using System.Buffers.Text;
using System.Diagnostics;
using System.Globalization;

namespace Base64Gen.Benchmarks;

/// <summary>Times the first round trip of a new process, which includes loading the library and compiling its code.</summary>
internal static class FirstCalls
{
    public const string Command = "first-round-trip";

    private const int Processes = 15;

    public static Result Measure(Work work) => new(Enumerable.Range(0, Processes).Min(_ => InNewProcess(work)), 0);

    /// <summary>Nothing else in the process may have touched either library.</summary>
    public static int PrintNanoseconds(string subject, int size)
    {
        byte[] data = new byte[size];
        new Random(size).NextBytes(data);
        Func<byte[], byte[]> roundTrip = subject switch
        {
            ".NET Base64Url" => bytes => Base64Url.DecodeFromChars(Base64Url.EncodeToString(bytes)),
            "Base64Url" => bytes => Codecs.Base64Url.DecodeFromChars(Codecs.Base64Url.EncodeToString(bytes)),
            "Shuffled" => bytes => Shuffled.DecodeFromChars(Shuffled.EncodeToString(bytes)),
            "Base32" => bytes => Codecs.Base32.DecodeFromChars(Codecs.Base32.EncodeToString(bytes)),
            "Base64Mime" => bytes => Codecs.Base64Mime.DecodeFromChars(Codecs.Base64Mime.EncodeToString(bytes)),
            "Base58" => bytes => Codecs.Base58.DecodeFromChars(Codecs.Base58.EncodeToString(bytes)),
            _ => throw new ArgumentOutOfRangeException(nameof(subject)),
        };

        long start = Stopwatch.GetTimestamp();
        byte[] result = roundTrip(data);
        TimeSpan time = Stopwatch.GetElapsedTime(start);
        Console.WriteLine((long)time.TotalNanoseconds);
        return result.AsSpan().SequenceEqual(data) ? 0 : 1;
    }

    private static double InNewProcess(Work work)
    {
        ProcessStartInfo start = Host.Again(Command, work.Subject.Name, $"{work.Size}");
        start.RedirectStandardOutput = true;
        using Process process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{work} gives a wrong result.");
        return double.Parse(output, CultureInfo.InvariantCulture);
    }
}
