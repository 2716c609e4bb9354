namespace Base64Gen.Testing;

/// <summary>Thrown by <see cref="CodecLaws.Check(Codec)"/> when a law fails.</summary>
public sealed class CodecLawException : Exception
{
    internal CodecLawException(string law, ulong seed, string counterexample, Exception? cause)
        : base($"{law} fails for {counterexample}: {cause?.Message} Replay with CodecLaws.Check(codec, seed: {seed}).", cause)
    {
        Law = law;
        Seed = seed;
    }

    /// <summary>The name of the law, which is a method of <see cref="CodecLaws"/>.</summary>
    public string Law { get; }

    /// <summary>The seed with which <see cref="CodecLaws.Check(Codec, ulong)"/> fails in the same way.</summary>
    public ulong Seed { get; }
}
