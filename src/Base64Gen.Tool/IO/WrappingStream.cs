using System.Buffers;

namespace Base64Gen.Tool.IO;

/// <summary>Puts a line feed between lines of a given width, and none at the end.</summary>
internal sealed class WrappingStream(Stream output, int width) : ForwardStream(FileAccess.Write)
{
    private readonly ArrayBufferWriter<byte> _lines = new();
    private int _column;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        Span<byte> lines = _lines.GetSpan(buffer.Length + (buffer.Length / width) + 1);
        int length = 0;
        while (!buffer.IsEmpty)
        {
            if (_column == width)
            {
                lines[length++] = (byte)'\n';
                _column = 0;
            }

            int count = Math.Min(buffer.Length, width - _column);
            buffer[..count].CopyTo(lines[length..]);
            buffer = buffer[count..];
            length += count;
            _column += count;
        }

        output.Write(lines[..length]);
    }
}
