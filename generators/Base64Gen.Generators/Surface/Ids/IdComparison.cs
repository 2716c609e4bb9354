using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>An id's equality and order, which are those of its value or its bytes. Guids are ordered as their usual texts are.</summary>
internal sealed class IdComparison(Target target, IdShape id)
{
    private const string Comparable = "global::System.IComparable";
    private const string Callee = Member.CalleeName;

    private static readonly Parameter AnyObject = new(TypeNames.Object, "obj", "Anything.") { OnNull = OnNull.Accepts };

    private string Self => target.Self;

    private string OfBytes => BytesMembers.Entry(target);

    private Parameter Other => new(Self, "other", $"Another {id.Noun}.");

    private string Equatable => $"global::System.IEquatable<{Self}>";

    private string TypedComparable => $"{Comparable}<{Self}>";

    public string[] Interfaces() => [Equatable, TypedComparable, Comparable];

    private Member EqualsOther => new(TypeNames.Bool, "Equals", Other)
    {
        Summary = id.IsBytes
            ? "Whether it is of this type and has the same bytes."
            : "Whether it is an id of this type with the same value.",
        Body = [id.IsBytes ? $"{OfBytes}.AreEqual(this, other)" : "Value == other.Value"],
    };

    private Member Hash => new(TypeNames.Int32, "GetHashCode")
    {
        IsOverride = true,
        Summary = "The hash code of the value.",
        Body = [id.IsBytes ? $"{OfBytes}.Hash(this)" : "Value.GetHashCode()"],
    };

    /// <summary>The compiler gives a record its equality. For bytes it builds that on ours, since its hash code has no seed.</summary>
    public IEnumerable<Member> Members() => id switch
    {
        { IsRecord: false } => [.. Equality(), .. Order()],
        { IsBytes: true } => [EqualsOther, Hash, .. Order()],
        _ => Order(),
    };

    private IEnumerable<Member> Equality()
    {
        Member equals = EqualsOther;
        yield return equals;
        yield return equals.WithFirst(AnyObject).Override().Calling(equals, $"obj is {Self} other && {Callee}(other)");
        yield return Hash;
        yield return Operator("op_Equality", "==", "the same as").Calling(equals, $"left.{Callee}(right)");
        yield return Operator("op_Inequality", "!=", "other than").Calling(equals, $"!left.{Callee}(right)");
        yield return equals.Implementing(Equatable);
    }

    private IEnumerable<Member> Order()
    {
        string summary = id.IsBytes ? "Orders values by their first byte that differs." : "Orders ids by their values.";
        var compare = new Member(TypeNames.Int32, "CompareTo", Other) { Summary = summary };
        Member Ordering(string name, string symbol, string words) =>
            Operator(name, symbol, words).Calling(compare, $"left.{Callee}(right) {symbol} 0");

        yield return compare.WithBody(id.IsBytes ? $"{OfBytes}.Compare(this, other)" : "Value.CompareTo(other.Value)");
        yield return Ordering("op_LessThan", "<", "less than");
        yield return Ordering("op_LessThanOrEqual", "<=", "at most");
        yield return Ordering("op_GreaterThan", ">", "greater than");
        yield return Ordering("op_GreaterThanOrEqual", ">=", "at least");
        yield return compare.Implementing(TypedComparable);
        yield return compare.WithFirst(AnyObject).Of(Comparable).Calling(
            compare,
            $"if (obj is {Self} other)",
            $"    return {Callee}(other);",
            $"return obj == null ? 1 : throw new {TypeNames.ArgumentException}(\"It is not {id.Thing} of this type.\", \"obj\");");
    }

    private Member Operator(string name, string symbol, string words) =>
        new(TypeNames.Bool, name, new Parameter(Self, "left", id.IsBytes ? "A value." : "An id."), Other with { Name = "right" })
        {
            IsStatic = true,
            Operator = symbol,
            Summary = $"Whether the left is {words} the right.",
        };
}
