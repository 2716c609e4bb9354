using System.Text.Encodings.Web;
using System.Text.Json;
using Base64Gen.Buffers;

namespace Base64Gen.Json;

/// <summary>Writes ASCII text of any length as a JSON string.</summary>
internal static class JsonStrings
{
    /// <summary>The longest text that <c>WriteStringValue</c> takes.</summary>
    private const int LongestValue = 166_666_666;

    /// <summary>Writes text with the writer's own escapes.</summary>
    public static void Write(Utf8JsonWriter writer, ReadOnlySpan<byte> text)
    {
        if (text.Length <= LongestValue)
            writer.WriteStringValue(text);
#if NET10_0_OR_GREATER
        else if (writer.Options.Indented)
            WriteSegments(writer, text);
#endif
        else
            EscapeAndWriteRaw(writer, text);
    }

    /// <summary>Writes text that needs no more escapes, and has a free place at each end for its quotes.</summary>
    public static void WriteRaw(Utf8JsonWriter writer, Span<byte> value)
    {
        value[0] = (byte)'"';
        value[^1] = (byte)'"';
        writer.WriteRawValue(value, skipInputValidation: true);
    }

    private static void EscapeAndWriteRaw(Utf8JsonWriter writer, ReadOnlySpan<byte> text)
    {
        const int LongestEscape = 64;
        JavaScriptEncoder encoder = writer.Options.Encoder ?? JavaScriptEncoder.Default;
        using var value = new GrowingBuffer<byte>();
        int length = 1;
        while (!text.IsEmpty)
        {
            // An extra eighth is enough for Base64's escapes. An alphabet that needs more takes another turn of the loop.
            long wanted = (long)text.Length + (text.Length / 8) + LongestEscape;
            Span<byte> room = value.GetSegment(length, (int)Math.Min(wanted, Array.MaxLength - length - 1));
            encoder.EncodeUtf8(text, room, out int consumed, out int written);
            if (consumed == 0)
                throw new JsonException("The escaped text is too long for one JSON value.");
            text = text[consumed..];
            length += written;
        }

        WriteRaw(writer, value.GetSpan(length + 1));
    }

#if NET10_0_OR_GREATER
    /// <summary>Only this way does a long value get a line of its own in an indented array.</summary>
    private static void WriteSegments(Utf8JsonWriter writer, ReadOnlySpan<byte> text)
    {
        const int SegmentLength = 1 << 20;
        while (!text.IsEmpty)
        {
            int length = Math.Min(text.Length, SegmentLength);
            writer.WriteStringValueSegment(text[..length], isFinalSegment: length == text.Length);
            text = text[length..];
        }
    }
#endif
}
