using System.Text.Json;
using Base64Gen.Buffers;

namespace Base64Gen.Json;

/// <summary>Gets at the text of the string or name that a reader stands on.</summary>
internal static class JsonText
{
    /// <summary>Whether the reader's <c>ValueSpan</c> is the text.</summary>
    public static bool IsPlain(ref Utf8JsonReader reader) => !reader.HasValueSequence && !reader.ValueIsEscaped;

    /// <summary>Copies the text, with its escapes undone, to the start of a buffer.</summary>
    public static Rented<byte> Unescape(ref Utf8JsonReader reader, out int length)
    {
        long escapedLength = reader.HasValueSequence ? reader.ValueSequence.Length : reader.ValueSpan.Length;
        var text = new Rented<byte>(checked((int)escapedLength));
        try
        {
            length = reader.CopyString(text.Span);
            return text;
        }
        catch
        {
            text.Dispose();
            throw;
        }
    }
}
