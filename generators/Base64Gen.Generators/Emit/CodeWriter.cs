using System.Text;

namespace Base64Gen.Generators.Emit;

/// <summary>Indents lines, and ends them with LF on every platform.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();

    public int Depth { get; private set; }

    public void Line(string line = "") => _text.Append(' ', line.Length == 0 ? 0 : 4 * Depth).Append(line).Append('\n');

    public void Open(string header)
    {
        Line(header);
        Line("{");
        Depth++;
    }

    public void Close(string suffix = "")
    {
        Depth--;
        Line("}" + suffix);
    }

    public override string ToString() => _text.ToString();
}
