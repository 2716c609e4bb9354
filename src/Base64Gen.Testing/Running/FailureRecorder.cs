using FsCheck;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Base64Gen.Testing;

/// <summary>Keeps FsCheck's shrunk counterexample.</summary>
internal sealed class FailureRecorder : IRunner
{
    /// <summary>The second half of FsCheck's seed, which may be any odd number.</summary>
    public const ulong Gamma = 0x9E3779B97F4A7C15;

    public (FSharpList<object> Inputs, Exception? Cause)? Failure { get; private set; }

    public void OnFinished(string name, TestResult result)
    {
        if (result is TestResult.Failed failed)
            Failure = (failed.Item3, (failed.Item4 as Outcome.Failed)?.Item);
    }

    public void OnStartFixture(Type type)
    {
    }

    public void OnArguments(int count, FSharpList<object> arguments, FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> format)
    {
    }

    public void OnShrink(FSharpList<object> arguments, FSharpFunc<FSharpList<object>, string> format)
    {
    }
}
