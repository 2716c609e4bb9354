using Base64Gen.Buffers;
using Base64Gen.CompilerServices;
using Encoding = System.Text.Encoding;

namespace Base64Gen.Values;

/// <summary>A string by way of its bytes.</summary>
internal static class TextValue<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    public static string Encode(string text, Encoding? encoding)
    {
        if (text is null)
            throw new ArgumentNullException(nameof(text));
        using Rented<byte> bytes = StrictText.GetBytes(text, encoding);
        return Kernel<TAlphabet>.EncodeToString(bytes.Span);
    }

    public static string Decode(ReadOnlySpan<char> source, Encoding? encoding)
    {
        using var bytes = new Rented<byte>(Kernel<TAlphabet>.GetMaxDecodedLength(source.Length));
        return StrictText.GetString(bytes.Array, Kernel<TAlphabet, char>.Decode(source, bytes.Span), encoding);
    }
}
