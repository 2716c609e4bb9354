using System.Buffers;

namespace Base64Gen.Tool.IO;

/// <summary>Writes a codec's text in the user's symbols.</summary>
internal sealed class TranslatingStream(Stream output, OwnAlphabet alphabet) : ForwardStream(FileAccess.Write)
{
    private readonly ArrayBufferWriter<byte> _text = new();

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        Span<byte> text = _text.GetSpan(buffer.Length)[..buffer.Length];
        buffer.CopyTo(text);
        alphabet.ToUser(text);
        output.Write(text);
    }
}
