theory Addresses
  imports Main
begin

text ‹Alignment, page tables and ring buffers, as a kernel's specification has them.›

definition page_size :: nat where "page_size ≡ 4096"
definition align_down :: "nat ⇒ nat ⇒ nat" where "align_down a n ≡ a div 2 ^ n * 2 ^ n"
definition align_up :: "nat ⇒ nat" where "align_up a ≡ (a + page_size - 1) div page_size * page_size"
definition aligned :: "nat ⇒ nat ⇒ bool" where "aligned a n ≡ 2 ^ n dvd a"

lemma "align_down a n ≤ a" by (simp add: align_down_def)
lemma "a < align_down a n + 2 ^ n" unfolding align_down_def by linarith
lemma "aligned (align_down a n) n" by (simp add: aligned_def align_down_def)
lemma "aligned a n ⟹ align_down a n = a" by (simp add: aligned_def align_down_def)
lemma "align_down (align_down a n) n = align_down a n" by (simp add: align_down_def)
lemma "⟦aligned a n; m ≤ n⟧ ⟹ aligned a m"
  unfolding aligned_def by (rule dvd_trans [OF le_imp_power_dvd])
lemma "⟦aligned a n; aligned b n⟧ ⟹ aligned (a + b) n" by (auto simp: aligned_def)
lemma "a ≤ align_up a ∧ align_up a < a + page_size" by (simp add: align_up_def page_size_def)
lemma "align_up (align_up a) = align_up a" by (simp add: align_up_def page_size_def)
lemma "a mod page_size = 0 ⟹ align_up a = a" by (auto simp: align_up_def page_size_def)
lemma "⟦aligned a 12; aligned b 12; a < b⟧ ⟹ a + 0x1000 ≤ b" by (simp add: aligned_def)
lemma "⟦aligned a 12; off < 4096⟧ ⟹ (a + off) div 4096 = a div 4096" by (auto simp: aligned_def)

lemma "va < 2 ^ 32 ⟹ va div 2 ^ 22 < 1024" by simp
lemma "va = va div 2 ^ 22 * 2 ^ 22 + va div 2 ^ 12 mod 1024 * 2 ^ 12 + va mod 2 ^ 12" by simp
lemma "(2::nat) ^ 64 - 1 = 0xFFFFFFFFFFFFFFFF" by simp
lemma "n ≤ 64 ⟹ (2::nat) ^ n ≤ 2 ^ 64" by (rule power_increasing) simp_all
lemma "(2::nat) ^ (n + 3) = 8 * 2 ^ n" by (simp add: power_add)
lemma "0 < n ⟹ (2::nat) ^ n = 2 * 2 ^ (n - 1)" by (cases n) auto
lemma "m ≤ n ⟹ (2::nat) ^ n div 2 ^ m = 2 ^ (n - m)" by (simp add: power_diff)

lemma "head < cap ⟹ (head + 1) mod cap < cap" by simp
lemma "⟦head < cap; Suc head ≠ cap⟧ ⟹ Suc head mod cap = Suc head" by simp
lemma "head < cap ⟹ (head + cap) mod cap = head" by simp
lemma "(Suc (h mod n) + k) mod n = (Suc h + k) mod n" by (metis mod_Suc_eq mod_add_left_eq)
lemma "⟦i < rows; j < cols⟧ ⟹ i * cols + j < rows * cols"
proof -
  assume "i < rows" and "j < cols"
  then have "i * cols + j < Suc i * cols" by simp
  also have "… ≤ rows * cols" using ‹i < rows› by (intro mult_le_mono1) simp
  finally show ?thesis .
qed
lemma "j < cols ⟹ (i * cols + j) div cols = i ∧ (i * cols + j) mod cols = j" by simp

lemma "a ≤ align_down a n" unfolding align_down_def by linarith (* error *)

end
