namespace Base64Gen.Testing;

/// <summary>Thrown by <see cref="CodecLaws"/> and <see cref="DeclarationLaws"/> when a law fails.</summary>
public sealed class CodecLawException : Exception
{
    internal CodecLawException(string law, ulong seed, string message, Exception? cause)
        : base(message, cause)
    {
        Law = law;
        Seed = seed;
    }

    /// <summary>The name of the law. For a codec, it is a method of <see cref="CodecLaws"/>.</summary>
    public string Law { get; }

    /// <summary>The seed with which the same <c>Check</c> method fails in the same way. <c>CheckAgainst</c> needs none.</summary>
    public ulong Seed { get; }
}
