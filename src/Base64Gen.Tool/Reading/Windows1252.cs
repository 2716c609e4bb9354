using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>Converts the no-break spaces, curly quotes and dashes of a file that was saved as Windows-1252 or Latin-1.</summary>
internal static class Windows1252
{
    /// <summary>Gives the text with those characters in UTF-8, or null if it has none. Other bytes stay as they are.</summary>
    public static byte[]? ToUtf8(ReadOnlySpan<byte> text)
    {
        // A NUL shows that the input is binary, and its bytes are then better named as bytes.
        if (Utf8.IsValid(text) || text.Contains((byte)0))
            return null;

        var converted = new ArrayBufferWriter<byte>();
        for (ReadOnlySpan<byte> rest = text; !rest.IsEmpty;)
        {
            bool isUtf8 = Rune.DecodeFromUtf8(rest, out _, out int length) == OperationStatus.Done;
            int meant = isUtf8 ? -1 : PastedCharacter.FromWindows1252(~rest[0]);
            converted.Write(meant < 0 ? rest[..length] : Encoding.UTF8.GetBytes([(char)meant]));
            rest = rest[length..];
        }

        return converted.WrittenCount == text.Length ? null : converted.WrittenSpan.ToArray();
    }
}
