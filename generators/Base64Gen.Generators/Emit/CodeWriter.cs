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
        // Each member leaves an empty line after it, which the last does not need.
        if (_text[_text.Length - 2] == '\n')
            _text.Length--;
        Depth--;
        Line("}" + suffix);
    }

    public override string ToString() => _text.ToString();
}
