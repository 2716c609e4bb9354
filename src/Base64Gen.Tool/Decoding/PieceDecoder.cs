namespace Base64Gen.Tool.Decoding;

/// <summary>What became of a piece: how many symbols were used and their bytes, or a fault at an index into the piece.</summary>
internal readonly record struct Decoded(int Consumed, ReadOnlyMemory<byte> Bytes, DecodeError Error = default)
{
    public bool HasFault => Error.Kind != DecodeErrorKind.None;

    public static Decoded Fault(DecodeError error) => new(0, default, error);
}

/// <summary>Decodes the symbols of one text, a piece at a time. It may be shown the same piece twice.</summary>
internal abstract class PieceDecoder
{
    /// <summary>A sentence that says why the decoded text can only be of this format, or null if nothing proves that.</summary>
    public string? Proof { get; protected set; }

    /// <summary>What the user should know of the text besides its bytes.</summary>
    public string? Note { get; protected set; }

    /// <summary>Whether the decoder removed surrounding quotes itself, because the layout could not tell them from symbols.</summary>
    public bool HasUnquoted { get; protected set; }

    /// <param name="piece">The symbols that earlier pieces did not use, and those that came since.</param>
    /// <param name="isFirst">Whether the piece starts where the text does.</param>
    /// <param name="isFinal">Whether it ends where the text does.</param>
    public abstract Decoded Decode(ReadOnlySpan<byte> piece, bool isFirst, bool isFinal);
}
