using System.Text;
using Base64Gen.Buffers;
using Base64Gen.Errors;

namespace Base64Gen.Values;

/// <summary>Converts between strings and bytes, and throws where the encoding would substitute a replacement character.</summary>
/// <remarks>The framework's own exceptions quote the bytes, so they are not passed on.</remarks>
internal static class StrictText
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static Rented<byte> GetBytes(string text, Encoding? encoding)
    {
        encoding = Strict(encoding);
        try
        {
            var bytes = new Rented<byte>(encoding.GetByteCount(text));
            encoding.GetBytes(text, 0, text.Length, bytes.Array, 0);
            return bytes;
        }
        catch (EncoderFallbackException error)
        {
            throw new ArgumentException(Explain(error, encoding), nameof(text));
        }
    }

    public static string GetString(byte[] bytes, int count, Encoding? encoding)
    {
        encoding = Strict(encoding);
        try
        {
            return encoding.GetString(bytes, 0, count);
        }
        catch (DecoderFallbackException error)
        {
            int start = StartOfFault(bytes, error.Index, encoding);
            string fault = FormattableString.Invariant($"The decoded bytes are not {encoding.WebName} text at byte {start}.");
            throw new FormatException(fault + " Pass their encoding, or decode them as bytes.");
        }
    }

    private static string Explain(EncoderFallbackException error, Encoding encoding)
    {
        bool isPair = error.IsUnknownSurrogate();
        int character = isPair ? char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow) : error.CharUnknown;
        string cause = !isPair && char.IsSurrogate(error.CharUnknown)
            ? "is a lone surrogate, half of a character; the string was probably cut inside a pair"
            : $"cannot be written in {encoding.WebName}; use UTF-8";
        return FormattableString.Invariant($"{CodePoint.Name(character)} at index {error.Index} {cause}.");
    }

    /// <summary>The UTF-16 decoder reports a lone surrogate at the index where it noticed it, which is after the surrogate.</summary>
    private static int StartOfFault(byte[] bytes, int index, Encoding encoding)
    {
        try
        {
            encoding.GetCharCount(bytes, 0, Math.Max(index, 0));
            return index;
        }
        catch (DecoderFallbackException earlier)
        {
            return earlier.Index;
        }
    }

    private static Encoding Strict(Encoding? encoding)
    {
        if (encoding is null || ReferenceEquals(encoding, Encoding.UTF8))
            return Utf8;
        var strict = (Encoding)encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }
}
