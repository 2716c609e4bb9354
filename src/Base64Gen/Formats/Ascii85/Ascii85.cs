using Base64Gen.Errors;
using Base64Gen.Formats;

namespace Base64Gen;

/// <summary>Adobe's Ascii85, as in PDF and PostScript (ISO 32000 section 7.4.3) and Python's <c>a85encode</c>.</summary>
/// <remarks>
/// Encoding writes <c>z</c> for a whole block of zeros. Decoding skips whitespace anywhere, and reads the text bare, ended by
/// <c>~&gt;</c>, or between <c>&lt;~</c> and <c>~&gt;</c>. Several texts give the same bytes, so compare bytes and not texts.
/// </remarks>
public static class Ascii85
{
    /// <summary>Encodes into a new string, on one line.</summary>
    /// <param name="data">The bytes.</param>
    /// <param name="delimiters">Whether the text stands between <c>&lt;~</c> and <c>~&gt;</c>.</param>
    /// <exception cref="ArgumentOutOfRangeException">The length of the text would not fit an <c>int</c>.</exception>
    public static unsafe string Encode(ReadOnlySpan<byte> data, bool delimiters = false)
    {
        long length = Ascii85Writer.TextLength(data, delimiters);
        if (length > int.MaxValue)
            throw Failure.TextTooLong(nameof(data));

        string text = new('\0', (int)length);
        fixed (char* start = text)
            Ascii85Writer.Write(data, new Span<char>(start, text.Length), delimiters);
        return text;
    }

    /// <summary>Encodes into a span, or returns false if it is too short or overlaps the data. Never throws.</summary>
    /// <param name="data">The bytes.</param>
    /// <param name="destination">Room for the text: at most 5 characters for each 4 bytes or part of them, and 4 for delimiters.</param>
    /// <param name="charsWritten">The length of the text, or 0.</param>
    /// <param name="delimiters">Whether the text stands between <c>&lt;~</c> and <c>~&gt;</c>.</param>
    public static bool TryEncode(ReadOnlySpan<byte> data, Span<char> destination, out int charsWritten, bool delimiters = false)
    {
        int length = Ascii85Writer.Write(data, destination, delimiters);
        charsWritten = Math.Max(length, 0);
        return length >= 0;
    }

    /// <summary>Decodes into a new array.</summary>
    /// <exception cref="DecodeException">The text is not valid.</exception>
    public static byte[] Decode(ReadOnlySpan<char> text) => Ascii85Reader.ReadToArray(text) ?? throw new DecodeException(Validate(text));

    /// <inheritdoc cref="Decode(ReadOnlySpan{char})"/>
    /// <exception cref="ArgumentNullException">It is null.</exception>
    public static byte[] Decode(string text) => Decode(Require.Text(text, nameof(text)));

    /// <summary>Decodes into a span, or returns false if the text is not valid, does not fit or overlaps it. Never throws.</summary>
    /// <param name="text">The encoded text.</param>
    /// <param name="destination">Room for the bytes: at most 4 for each <c>z</c>, and 4 for each 5 other characters.</param>
    /// <param name="bytesWritten">The number of bytes, or 0.</param>
    public static bool TryDecode(ReadOnlySpan<char> text, Span<byte> destination, out int bytesWritten)
    {
        int length = Ascii85Reader.Read(text, destination);
        bytesWritten = Math.Max(length, 0);
        return length >= 0;
    }

    /// <inheritdoc cref="TryDecode(ReadOnlySpan{char}, Span{byte}, out int)"/>
    public static bool TryDecode(string? text, Span<byte> destination, out int bytesWritten)
    {
        bytesWritten = 0;
        return text is not null && TryDecode(text.AsSpan(), destination, out bytesWritten);
    }

    /// <summary>The first fault in the text, or one of kind <see cref="DecodeErrorKind.None"/>.</summary>
    public static DecodeError Validate(ReadOnlySpan<char> text) => Ascii85Faults.Find(text);

    /// <inheritdoc cref="Validate(ReadOnlySpan{char})"/>
    /// <exception cref="ArgumentNullException">It is null.</exception>
    public static DecodeError Validate(string text) => Validate(Require.Text(text, nameof(text)));
}
