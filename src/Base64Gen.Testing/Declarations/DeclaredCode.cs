using System.Text;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>A type that has a <see cref="RandomCodeAttribute"/>.</summary>
internal sealed class DeclaredCode(Type type, ITextFormat format) : Declaration(type, format)
{
    private readonly CodeWriter _write =
        typeof(CodeText<>).MakeGenericType(format.GetType()).GetMethod(nameof(CodeText<>.FromBody))!.CreateDelegate<CodeWriter>();

    private delegate string CodeWriter(ReadOnlySpan<byte> body);

    public string? Pattern => Constant("Pattern") as string;

    public int? Length => Constant("Length") as int?;

    public override void Check(LawRun run) => new CodeLaws(this).Check(run);

    /// <summary>The body whose symbol at each place has the given value, wrapped into the range that the place allows.</summary>
    public string Body(Func<int, int> valueAt)
    {
        char SymbolAt(int place)
        {
            int least = place == 0 && Facts.Has(AlphabetTraits.HasNoLeadingZero) ? 1 : 0;
            return Facts.Symbols[least + (valueAt(place) % (Facts.Symbols.Length - least))];
        }

        return string.Concat(Enumerable.Range(0, format.MaxBodyLength).Select(SymbolAt));
    }

    /// <summary>Adds the prefix, the check symbols and the separators.</summary>
    public string Write(string body) => _write(Encoding.ASCII.GetBytes(body));
}
