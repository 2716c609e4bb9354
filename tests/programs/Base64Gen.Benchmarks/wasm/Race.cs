using System.Diagnostics;

namespace Base64Gen.Benchmarks.Wasm;

/// <summary>Times two conversions of one source in turns, and checks what each wrote.</summary>
internal sealed class Race<TIn, TOut>(string work, TIn[] source, TOut[] expected)
{
    /// <summary>The interpreter optimizes a method, and then compiles it, after some thousands of calls.</summary>
    private const int WarmUpCalls = 12_000;

    /// <summary>Node takes a while longer to optimize what was compiled, so the early rounds may be slow.</summary>
    private const int Rounds = 25;

    private const double RoundNanoseconds = 15e6;

    /// <summary>The least time of a call on each side, in nanoseconds.</summary>
    public (double Ours, double Peer) Run(Func<TIn[], TOut[], int> ours, Func<TIn[], TOut[], int> peer)
    {
        int ourCalls = (int)(RoundNanoseconds / Time(ours, WarmUpCalls));
        int peerCalls = (int)(RoundNanoseconds / Time(peer, WarmUpCalls));
        double ourTime = double.MaxValue;
        double peerTime = double.MaxValue;
        for (int round = 0; round < Rounds; round++)
        {
            ourTime = Math.Min(ourTime, Time(ours, ourCalls));
            peerTime = Math.Min(peerTime, Time(peer, peerCalls));
        }

        return (ourTime, peerTime);
    }

    private double Time(Func<TIn[], TOut[], int> convert, int calls)
    {
        var destination = new TOut[expected.Length];
        int written = 0;
        long start = Stopwatch.GetTimestamp();
        for (int call = 0; call < calls; call++)
            written = convert(source, destination);
        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);

        if (written != expected.Length || !destination.SequenceEqual(expected))
            throw new InvalidOperationException($"{work}: a result is wrong.");
        return elapsed.TotalNanoseconds / calls;
    }
}
