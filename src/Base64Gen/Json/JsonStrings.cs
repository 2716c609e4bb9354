using System.Text.Encodings.Web;
using System.Text.Json;
using Base64Gen.Buffers;

namespace Base64Gen.Json;

/// <summary>Writes ASCII text of any length as a JSON string.</summary>
internal static class JsonStrings
{
    public const int Quotes = 2;

    /// <summary>The longest text that <c>WriteStringValue</c> takes.</summary>
    private const int LongestValue = 166_666_666;

    /// <summary>What ids are usually made of. The default encoder escapes none of these.</summary>
    private static readonly SearchValues<byte> Plain =
        SearchValues.Create("-.0123456789:ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz"u8);

    /// <summary>Writes a short text that has a free place at each end. If it needs no escapes, it goes in raw, which is quicker.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void WriteBetweenFreePlaces(Utf8JsonWriter writer, Span<byte> value)
    {
        // The quotes go in first, so that the processor waits only once for narrow stores before its wide loads.
        Quote(value);
        ReadOnlySpan<byte> text = value[1..^1];

        // A raw value gets no line of its own in an indented array.
        if (writer.Options is { Indented: false, Encoder: null } && !text.ContainsAnyExcept(Plain))
            writer.WriteRawValue(value, skipInputValidation: true);
        else
            writer.WriteStringValue(text);
    }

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
        Quote(value);
        writer.WriteRawValue(value, skipInputValidation: true);
    }

    private static void Quote(Span<byte> value)
    {
        value[0] = (byte)'"';
        value[^1] = (byte)'"';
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
