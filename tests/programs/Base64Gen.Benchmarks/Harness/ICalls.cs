namespace Base64Gen.Benchmarks;

/// <summary>Each names a method of <see cref="ICalls"/>.</summary>
internal enum Operation
{
    EncodeUtf8,
    EncodeChars,
    DecodeUtf8,
    DecodeChars,
    EncodeToString,
    DecodeToArray,
    IsValidUtf8,
    WriteUtf8,
    ReadUtf8,
    FirstRoundTrip,
}

/// <summary>
/// The calls that a library has, each giving the length of its result. They are static members of a struct,
/// so that the loop around them calls the library directly, as a program would.
/// </summary>
internal interface ICalls
{
    static virtual int EncodeUtf8(Buffers b) => throw new NotSupportedException();

    static virtual int EncodeChars(Buffers b) => throw new NotSupportedException();

    static virtual int DecodeUtf8(Buffers b) => throw new NotSupportedException();

    static virtual int DecodeChars(Buffers b) => throw new NotSupportedException();

    static virtual int EncodeToString(Buffers b) => throw new NotSupportedException();

    static virtual int DecodeToArray(Buffers b) => throw new NotSupportedException();

    static virtual int IsValidUtf8(Buffers b) => throw new NotSupportedException();

    /// <summary>Encodes to a stream or writer.</summary>
    static virtual int WriteUtf8(Buffers b) => throw new NotSupportedException();

    /// <summary>Decodes from a stream.</summary>
    static virtual int ReadUtf8(Buffers b) => throw new NotSupportedException();
}
