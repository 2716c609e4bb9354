using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>An id's equality and order, which are those of its value. Guids are ordered as their usual texts are.</summary>
internal sealed class IdComparison(string self, IdShape id)
{
    private const string Comparable = "global::System.IComparable";
    private const string Callee = Member.CalleeName;

    private static readonly Parameter AnyObject = new(TypeNames.Object, "obj", "Anything.") { OnNull = OnNull.Accepts };

    private Parameter Other => new(self, "other", "Another id.");

    private string Equatable => $"global::System.IEquatable<{self}>";

    private string TypedComparable => $"{Comparable}<{self}>";

    public string[] Interfaces() => [Equatable, TypedComparable, Comparable];

    /// <summary>The compiler gives a record its equality.</summary>
    public IEnumerable<Member> Members() => id.IsRecord ? Order() : Equality().Concat(Order());

    private IEnumerable<Member> Equality()
    {
        var equals = new Member(TypeNames.Bool, "Equals", Other) { Summary = "Whether it is an id of this type with the same value." };
        var hash = new Member(TypeNames.Int32, "GetHashCode") { Summary = "The hash code of the value." };
        yield return equals.WithBody("Value == other.Value");
        yield return equals.WithFirst(AnyObject).Override().Calling(equals, $"obj is {self} other && {Callee}(other)");
        yield return hash.Override().WithBody("Value.GetHashCode()");
        yield return Operator("op_Equality", "==", "the same as").Calling(equals, $"left.{Callee}(right)");
        yield return Operator("op_Inequality", "!=", "other than").Calling(equals, $"!left.{Callee}(right)");
        yield return equals.Implementing(Equatable);
    }

    private IEnumerable<Member> Order()
    {
        var compare = new Member(TypeNames.Int32, "CompareTo", Other) { Summary = "Orders ids by their values." };
        Member Ordering(string name, string symbol, string words) =>
            Operator(name, symbol, words).Calling(compare, $"left.{Callee}(right) {symbol} 0");

        yield return compare.WithBody("Value.CompareTo(other.Value)");
        yield return Ordering("op_LessThan", "<", "less than");
        yield return Ordering("op_LessThanOrEqual", "<=", "at most");
        yield return Ordering("op_GreaterThan", ">", "greater than");
        yield return Ordering("op_GreaterThanOrEqual", ">=", "at least");
        yield return compare.Implementing(TypedComparable);
        yield return compare.WithFirst(AnyObject).Of(Comparable).Calling(
            compare,
            $"if (obj is {self} other)",
            $"    return {Callee}(other);",
            $"return obj == null ? 1 : throw new {TypeNames.ArgumentException}(\"It is not an id of this type.\", \"obj\");");
    }

    private Member Operator(string name, string symbol, string words) =>
        new(TypeNames.Bool, name, new Parameter(self, "left", "An id."), Other with { Name = "right" })
        {
            IsStatic = true,
            Operator = symbol,
            Summary = $"Whether the left is {words} the right.",
        };
}
