using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>The public methods that make an id, write its text and read it.</summary>
internal sealed class IdMethods(Target target, IdShape id, bool hasRules)
{
    private static readonly Parameter Utf8Room = new(TypeNames.WritableBytes, "destination", "Receives the text in UTF-8.");

    public string Self => target.Self;

    /// <summary>The library's class that these call.</summary>
    public string Entry { get; } = id.IsBytes
        ? $"{TypeNames.CompilerServices}.BytesText<{GeneratedNames.Alphabet(target)}, {target.Self}>"
        : $"{TypeNames.CompilerServices}.IdText<{GeneratedNames.Alphabet(target)}, {id.ValueType}{(hasRules ? ", " + target.Self : "")}>";

    /// <summary>Whether reading gives the type itself, and not a value to construct it from.</summary>
    private bool EntryConstructs => hasRules || id.IsBytes;

    private string Value => id.IsBytes ? "this" : "Value";

    public Member Format =>
        new(TypeNames.String, "ToString") { Summary = $"The text of the {id.Noun}.", Body = [$"{Entry}.Format({Value})"] };

    public Member FormatChars => TryFormat(CommonParts.CharRoom, CommonParts.CharsWritten);

    public Member FormatUtf8 => TryFormat(Utf8Room, CommonParts.BytesWritten);

    private Parameter Result => new(Self, "result", $"The {id.Noun}, or the default.") { IsOut = true };

    private Member New => new(Self, "New")
    {
        IsStatic = true,
        Summary = "Makes an id from a version 7 UUID, which starts with the time. Each is greater than the one before.",
        Body = [$"new {Self}({TypeNames.CompilerServices}.IdValues.NewGuid())"],
    };

    public Member Parse => new(Self, "Parse", TextParts.Chars)
    {
        IsStatic = true,
        Summary = $"Reads {id.Thing}.",
        Throws = [CommonParts.BadText],
        Body = [EntryConstructs ? $"{Entry}.Parse(text)" : $"new {Self}({Entry}.Parse(text))"],
    };

    public Member TryParse => new(TypeNames.Bool, "TryParse", TextParts.Chars, Result)
    {
        IsStatic = true,
        Summary = $"Reads {id.Thing}, or returns false. Allocates nothing.",
        Body = EntryConstructs ? [$"{Entry}.TryParse(text, out result)"] : ReadAndConstruct,
    };

    private ValueList<string> ReadAndConstruct =>
    [
        $"bool isValid = {Entry}.TryParse(text, out {id.ValueType} value);",
        $"result = isValid ? new {Self}(value) : default;",
        "return isValid;",
    ];

    public IEnumerable<Member> Members()
    {
        Member[] makers = id.IsGuid ? [New] : [];
        Member[] readers = [Parse, TryParse, TextParts.Validate.ForwardingTo($"{Entry}.Validate")];
        return [.. makers, Format.Override(), FormatChars, FormatUtf8, .. readers.SelectMany(ForEachText)];
    }

    private static Member[] ForEachText(Member reader) => [reader, reader.ForString(), reader.ForUtf8()];

    private Member TryFormat(Parameter room, Parameter written) => new(TypeNames.Bool, "TryFormat", room, written)
    {
        Summary = "Writes the text, or returns false if there is no room. Allocates nothing.",
        Body = [$"{Entry}.TryFormat({Value}, {room.Name}, out {written.Name})"],
    };
}
