using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>The public methods that make an id, write its text and read it. Only these know which class of the library to call.</summary>
internal sealed class IdMethods(Target target, IdShape id)
{
    private static readonly Parameter Utf8Room = new(TypeNames.WritableBytes, "destination", "Receives the text in UTF-8.");

    private readonly string _entry = $"{TypeNames.CompilerServices}.IdText<{GeneratedNames.Alphabet(target)}, {id.ValueType}>";

    public string Self => target.Self;

    public Member Format =>
        new(TypeNames.String, "ToString") { Summary = "The text of the id.", Body = [$"{_entry}.Format(Value)"] };

    public Member FormatChars => TryFormat(CommonParts.CharRoom, CommonParts.CharsWritten);

    public Member FormatUtf8 => TryFormat(Utf8Room, CommonParts.BytesWritten);

    private Parameter Result => new(Self, "result", "The id, or the default.") { IsOut = true };

    private Member New => new(Self, "New")
    {
        IsStatic = true,
        Summary = "Makes an id from a version 7 UUID, which starts with the time.",
        Body = [$"new {Self}({TypeNames.CompilerServices}.IdValues.NewGuid())"],
    };

    public Member Parse => new(Self, "Parse", TextParts.Chars)
    {
        IsStatic = true,
        Summary = "Reads an id.",
        Throws = [CommonParts.BadText],
        Body = [$"new {Self}({_entry}.Parse(text))"],
    };

    public Member TryParse => new(TypeNames.Bool, "TryParse", TextParts.Chars, Result)
    {
        IsStatic = true,
        Summary = "Reads an id, or returns false. Allocates nothing.",
        Body =
        [
            $"bool isValid = {_entry}.TryParse(text, out {id.ValueType} value);",
            $"result = isValid ? new {Self}(value) : default;",
            "return isValid;",
        ],
    };

    public IEnumerable<Member> Members()
    {
        Member[] makers = id.IsGuid ? [New] : [];
        Member[] readers = [Parse, TryParse, TextParts.Validate.ForwardingTo($"{_entry}.Validate")];
        return [.. makers, Format.Override(), FormatChars, FormatUtf8, .. readers.SelectMany(ForEachText)];
    }

    private static Member[] ForEachText(Member reader) => [reader, reader.ForString(), reader.ForUtf8()];

    private Member TryFormat(Parameter room, Parameter written) => new(TypeNames.Bool, "TryFormat", room, written)
    {
        Summary = "Writes the text, or returns false if there is no room. Allocates nothing.",
        Body = [$"{_entry}.TryFormat(Value, {room.Name}, out {written.Name})"],
    };
}
